// Keeps a building's files in the browser, so that they can be sent again to a server that has been restarted.

const MOST_KEPT = 4;

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function openFileStore() {
  const opening = indexedDB.open("punchgraph", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("files", { autoIncrement: true });
  return (await resultOf(opening)).transaction("files", "readwrite").objectStore("files");
}

// Stores files, each as {name, bytes}. Returns their key, or null where the browser will not keep them.
export async function storeFiles(files) {
  try {
    const store = await openFileStore();
    const key = await resultOf(store.add(files));
    for (const old of (await resultOf(store.getAllKeys())).slice(0, -MOST_KEPT)) store.delete(old);
    return key;
  } catch {
    return null;
  }
}

export const storedFiles = async (key) => (key === null ? undefined : resultOf((await openFileStore()).get(key)));
