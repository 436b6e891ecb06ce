// Saves a picture of the page, with one chord chosen, in the file that the argument names.
import { launch, serve, settled } from "./host.js";

const [browser, host] = await Promise.all([launch(), serve()]);
const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
await page.goto(host.address);
await settled(page);
await page.locator('.chart:visible .chord[data-chords="2"]').click();
await settled(page);
await page.screenshot({ path: process.argv[2] });
host.stop();
await browser.close();
