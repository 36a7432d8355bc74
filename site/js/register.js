// Has the site's own pages install offline.js. It is no part of nerode.js, since a guest must not do this to its host.

const path = document.currentScript?.dataset.worker ?? "";

async function register() {
  const script = new URL(path, location.href);
  const scope = new URL(".", script);
  // A folder has one service worker, and the site may have been unpacked into one that has its own.
  const present = await navigator.serviceWorker.getRegistration(scope);
  const current = present?.active ?? present?.waiting ?? present?.installing;
  const isAnothers = present?.scope === scope.href && current?.scriptURL !== script.href;
  if (!isAnothers) await navigator.serviceWorker.register(script);
}

// Where it fails, as over plain HTTP or in a private window, the site still works online.
if (window === top && location.protocol.startsWith("http")) addEventListener("load", () => register().catch(() => {}));

export {};
