// The map of candidates and sensors.

/** More names than this would hide the map. */
const MOST_NAMED = 30;

function addCandidates(parent, places, radius) {
  const dots = d3.pathRound(1);
  for (const [x, y] of places) {
    dots.moveTo(x + radius, y);
    dots.arc(x, y, radius, 0, 2 * Math.PI);
  }
  parent.append("path").attr("d", dots).attr("fill", INK).attr("fill-opacity", 0.45);
}

function addExcluded(parent, places) {
  const crosses = places.map(([x, y]) => `M${x - 2.5},${y - 2.5}l5,5m0,-5l-5,5`);
  parent.append("path").attr("d", crosses.join("")).attr("stroke", MUTED);
}

const EXCLUDED_KEY = { label: "Excluded", draw: (group) => addExcluded(group, [[0, 0]]) };

/** One design over the candidates, the layers and the backdrop. */
function addSitePanel(map, data, design, frame) {
  const { layers } = data;
  const marks = map.append("g").attr("class", "marks");
  addGround(marks, layers, frame);
  if (data.backdrop) addRaster(marks, data.backdrop, frame.x, frame.y, backdropColors(data.backdrop.values));
  addLayers(marks, layers, frame);
  const spacing = Math.sqrt((frame.width * frame.height) / (data.candidates.x.length + data.excluded.x.length));
  addCandidates(marks, placesOf(data.candidates).map(frame.project), Math.min(2.2, Math.max(0.6, spacing / 10)));
  addExcluded(marks, placesOf(data.excluded).map(frame.project));
  frame.addAxes(map);

  const sensors = [design, data.standIns].flatMap((group) =>
    placesOf(group).map((place, i) => ({ ...group.sensors[i], place: frame.project(place) })),
  );
  const [plain, signed] = [false, true].map((has) => sensors.filter(({ sign }) => Boolean(sign) === has));
  const [dots, places] = [plain, signed].map((some) => some.map(({ place }) => place));
  const radius = Math.min(5.5, Math.max(1.5, Math.sqrt((frame.width * frame.height) / sensors.length) / 4));
  addSensorDots(map, plain, dots, radius);
  const badges = addBadges(map.append("g"), signed, places, dots, frame);
  const labels = labeler(map.append("g"), frame);
  for (const place of [...dots, ...places, ...pointsOf(layers, frame)]) labels.avoid(place, 5);
  for (const badge of badges.filter(Boolean)) labels.avoid(badge, BADGE_RADIUS);
  if (signed.length <= MOST_NAMED && data.standIns.sensors.length === 0) {
    signed.forEach(({ name }, i) => labels.point(name, badges[i] ?? places[i], BADGE_RADIUS, INK));
    if (sensors.length <= MOST_NAMED) plain.forEach(({ name, place }) => labels.point(name, place, radius + 1, MUTED));
  }
  nameLayers(labels, layers, frame);
}

/** Designs share many sites, so each has a panel of its own. */
function drawSiteMap(svg, given, ...room) {
  const data = { standIns: { x: [], y: [], sensors: [] }, ...given };
  const { backdrop, designs } = data;
  const key = [
    ...roleKey([...designs, data.standIns].flatMap(({ sensors }) => sensors)),
    { label: "Candidate", draw: (group) => addCandidates(group, [[0, 0]], 2) },
    ...(data.excluded.x.length > 0 ? [EXCLUDED_KEY] : []),
  ];
  const panels = designs.map((design) => ({
    title: designs.length > 1 && design.name,
    draw: (map, frame) => addSitePanel(map, data, design, frame),
  }));
  // A few sensors need little room, and the printed map may then share a page.
  const isSmall = designs.length > 1 || data.standIns.sensors.length > 0;
  const tallest = room[1] < Infinity && designs[0].sensors.length <= 8 ? 300 : isSmall ? 400 : 540;
  const bar = backdrop && { colors: backdropColors(backdrop.values), label: backdrop.label };
  // The model's own field shows its coast more truly.
  if (backdrop) data.layers = data.layers.filter(({ style }) => style !== "land");
  return drawPanels(svg, data, room, { panels, key, bar, tallest });
}
