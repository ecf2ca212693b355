const { app, BrowserWindow } = require('electron');

// Chromium would otherwise download a dictionary.
app.on('session-created', (session) => session.setSpellCheckerLanguages([]));
app.whenReady().then(() => new BrowserWindow({ width: 1440, height: 900 }).loadFile('index.html'));
