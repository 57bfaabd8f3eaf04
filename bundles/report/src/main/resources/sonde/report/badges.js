// Numbered badges for sensors. One that would cover another steps aside, on a line to its true place.

const BADGE_RADIUS = 9;

const ROLES = {
  new: { label: capitalized(WORDS.sensor), symbol: d3.symbolCircle, fill: "#b84a00", edge: "#fff" },
  existing: { label: `Existing ${WORDS.sensor}`, symbol: d3.symbolSquare, fill: INK, edge: "#fff" },
  standIn: { label: "Stand-in", symbol: d3.symbolCircle, fill: "#fff", edge: "#b84a00" },
};

/** Adds the role's shape to a group that is centered on it. */
function addBadgeShape(group, role, radius) {
  const { symbol, fill, edge } = ROLES[role];
  addSymbol(group, [0, 0], symbol, Math.PI * radius ** 2)
    .attr("fill", fill)
    .attr("stroke", edge)
    .attr("stroke-width", radius > 3 ? 1.2 : 0.6);
}

/** The key's entries for those roles that the sensors have. */
function roleKey(sensors, draw = (group, role) => addBadgeShape(group, role, 6)) {
  const roles = Object.keys(ROLES).filter((role) => sensors.some((sensor) => sensor.role === role));
  const label = (role) => (role === "new" && roles.includes("existing") ? `New ${WORDS.sensor}` : ROLES[role].label);
  return roles.map((role) => ({ label: label(role), draw: (group) => draw(group, role) }));
}

function addSensorDot(parent, sensor, place, radius) {
  const mark = parent.append("g").attr("class", "sensor");
  mark.append("title").text(sensor.name);
  addBadgeShape(addGroup(mark, ...place), sensor.role, radius);
  return mark;
}

function addSensorDots(parent, sensors, places, radius) {
  fannedOut(places, () => radius).forEach(({ place }, i) => addSensorDot(parent, sensors[i], place, radius));
}

/** The nearest spot that is clear of the badges so far and, unless it is the sensor's own, of all sensors. */
function freeSpot([x, y], badges, places, frame) {
  const isClear = (spot, others, gap) =>
    others.every((other) => Math.hypot(spot[0] - other[0], spot[1] - other[1]) >= gap);
  const isAlone = places.every((place) => {
    const distance = Math.hypot(place[0] - x, place[1] - y);
    return distance === 0 || distance >= BADGE_RADIUS + 4;
  });
  const isInside = ([across, down]) =>
    Math.min(across, frame.width - across, down, frame.height - down) >= BADGE_RADIUS - 2;
  const apart = 2 * BADGE_RADIUS + 2;
  const isShared = places.filter((place) => place[0] === x && place[1] === y).length > 1;
  if (isAlone && !isShared && isInside([x, y]) && isClear([x, y], badges, apart)) return [x, y];
  for (let reach = 2 * BADGE_RADIUS; reach <= 10 * BADGE_RADIUS; reach += 5) {
    for (const turn of d3.range(16)) {
      const angle = (turn / 8 - 0.25) * Math.PI;
      const spot = [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
      if (isInside(spot) && isClear(spot, badges, apart) && isClear(spot, places, BADGE_RADIUS + 5)) return spot;
    }
  }
  return null;
}

/**
 * Draws sensors of `{ sign, name, role }` at places in pixels, and gives each one's badge, or null if it had no room.
 * They keep clear of the `others`.
 */
function addBadges(parent, sensors, places, others, frame) {
  const [lines, marks] = [parent.append("g"), parent.append("g")];
  const badges = [];
  sensors.forEach((sensor, i) => {
    const spot = freeSpot(places[i], badges.filter(Boolean), [...places, ...others], frame);
    const mark = addSensorDot(marks, sensor, places[i], 3.5);
    badges.push(spot);
    if (!spot) return;
    addLeader(lines, places[i], spot);
    const badge = addGroup(mark, ...spot);
    addBadgeShape(badge, sensor.role, BADGE_RADIUS);
    addText(badge, sensor.sign, 0, 3.6, "middle")
      .attr("fill", ROLES[sensor.role].edge)
      .attr("font-size", 10)
      .attr("font-weight", "bold");
  });
  return badges;
}
