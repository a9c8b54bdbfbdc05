package browser

// Kept is a JavaScript expression for a promise of all that the page's store holds, as text: its keys and its works.
const Kept = `new Promise(resolve => {
	indexedDB.open("cropn2o " + location.pathname).onsuccess = ({target: {result: database}}) => {
		const store = database.transaction("work").objectStore("work"), keys = store.getAllKeys(), works = store.get("works");
		store.transaction.oncomplete = () => resolve(JSON.stringify([keys.result, works.result]), database.close());
	};
})`

// AwaitKept waits until the browser's store holds the text, after which a reload loses nothing.
func (p *Page) AwaitKept(text string) {
	p.t.Helper()
	p.Until(`(await `+Kept+`).includes(args[0])`, text)
}
