// Shows a candidate the times in the zone of their own device, until they choose another.
const form = document.getElementById("zone");
const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (form?.hasAttribute("data-guess") && own.includes("/") && own !== form.elements.zone.value) {
  location.replace(`?${new URLSearchParams({ zone: own })}`);
}
