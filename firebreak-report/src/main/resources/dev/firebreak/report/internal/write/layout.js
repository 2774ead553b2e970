// Places the nodes of a drawing. D3's simulation has its own fixed seed, so a page always looks the same.

const LAYOUT_STEPS = 300;
/** Keeps a handful of nodes from being flung into the corners. */
const MOST_ZOOM = 4.5;

/** Returns [x, y] for each node, filling a box, with discs of the given radii kept apart. */
function layOut(links, radii, width, height) {
  const points = radii.map(() => ({}));
  const degrees = radii.map(() => 0);
  links.forEach(link => [link.source, link.target].forEach(end => degrees[end]++));
  const springs = d3.forceLink(links.map(link => ({...link}))).distance(30)
      .strength(link => (0.15 + 0.85 * link.part) / Math.min(degrees[link.source.index], degrees[link.target.index]));
  // The pull to the centre keeps separate pieces in sight, and gives the whole the shape of the box.
  const squeeze = Math.min(3, width / height);
  d3.forceSimulation(points).stop()
      .force('links', springs)
      .force('repulsion', d3.forceManyBody().strength(-90))
      .force('x', d3.forceX().strength(0.07 / squeeze))
      .force('y', d3.forceY().strength(0.07 * squeeze))
      .tick(LAYOUT_STEPS);
  fit(points, width, height, MOST_ZOOM);
  // Only now are the places in pixels, like the radii.
  points.forEach(point => Object.assign(point, {vx: 0, vy: 0}));
  d3.forceSimulation(points).stop().force('room', d3.forceCollide(point => radii[point.index] + 2)).tick(40);
  fit(points, width, height, 1);
  return points.map(point => [point.x, point.y]);
}

/** Centres the points and scales them up to the box, one way by at most half as much again as the other. */
function fit(points, width, height, mostZoom) {
  const [[left, right], [top, bottom]] = ['x', 'y'].map(key => extent(points.map(point => point[key])));
  const [across, down] = [width / Math.max(1, right - left), height / Math.max(1, bottom - top)];
  for (const point of points) {
    point.x = width / 2 + (point.x - (left + right) / 2) * Math.min(across, 1.5 * down, mostZoom);
    point.y = height / 2 + (point.y - (top + bottom) / 2) * Math.min(down, 1.5 * across, mostZoom);
  }
}
