import { useEffect, useState } from 'react';
import { Spinner } from '../../ui/Button';
import { Muted } from '../../ui/labels';

/** Counts the seconds of a send under way. */
export function Sending() {
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    const start = Date.now();
    const timer = setInterval(() => setSeconds(Math.round((Date.now() - start) / 1000)), 1000);
    return () => clearInterval(timer);
  }, []);

  return (
    <>
      <Spinner />
      <Muted>Sending…{seconds > 0 && ` ${seconds} s`}</Muted>
    </>
  );
}
