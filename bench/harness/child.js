// The process that `isolate` starts.
const [url, input] = process.argv.slice(2);
const { measure } = await import(url);
console.log(JSON.stringify(await measure(JSON.parse(input))));
