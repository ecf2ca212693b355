// The least that Node can do: GET a URL so many times, one after another, on one connection.
const { get } = require('node:http');

const [url, count] = process.argv.slice(2);

function send(left) {
  if (left > 0) get(url, (response) => response.resume().on('end', () => send(left - 1)));
}
send(Number(count));
