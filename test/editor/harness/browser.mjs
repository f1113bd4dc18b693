import { chromium } from 'playwright-core';
import { findChromium } from './downloads.mjs';

/** A headless Chromium that can reach this machine and nothing else. */
export const launchBrowser = () =>
  chromium.launch({
    ...findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
