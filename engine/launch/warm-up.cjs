// Makes the code cache at install time, as whoever runs the commands may have no right to.
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const loader = join(__dirname, '..', 'dist', 'load.cjs');
if (existsSync(loader)) {
  require(loader)
    .makeCache()
    .catch((error) => console.warn(`Burin will start slowly: ${error.message}`));
}
