// Lists the open jobs on the company's own site. It brings no styles, so the site's own apply.
(async (script) => {
  const place = document.getElementById("hireline-jobs") ?? script.parentNode.insertBefore(document.createElement("div"), script);
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const address = new URL("jobs.json", script.src);
  address.search = new URL(script.src).search;
  try {
    const { jobs } = await (await fetch(address)).json();
    const entry = (job) => make("li", { lang: job.language }, make("a", { href: job.url }, job.title), " ", make("small", {}, job.facts));
    if (jobs.length) place.replaceChildren(make("ul", { className: "hireline-jobs" }, ...jobs.map(entry)));
  } catch {
    // The link that the element holds stays.
  }
})(document.currentScript);
