// The benchmarks' own plans.
export const rectangle = (x, y, width, depth) => [
  [x, y],
  [x + width, y],
  [x + width, y + depth],
  [x, y + depth],
];
export const range = (count) => Array.from({ length: count }, (_, i) => i);

const BLOCK = { width: 50, depth: 30 };

/** Two rows of rooms with doors, a corridor, and a hall with columns. It opens to the blocks east and north. */
function block(left, bottom) {
  const at = ([x, y]) => [left + x, bottom + y];
  const edges = [0, 5, 12, 17, 25, 31, 36, 44, 50];
  const rooms = [
    [0, 6],
    [8.5, 14],
  ].flatMap(([low, high], row) =>
    edges.slice(1).flatMap((right, i) => {
      const [from, door] = [edges[i], row === 0 ? high : low];
      const front = [
        [
          [from, door],
          [from + 1, door],
        ],
        [
          [from + 2, door],
          [right, door],
        ],
      ];
      return [
        ...front,
        [
          [right, low],
          [right, high],
        ],
      ];
    }),
  );

  const hall = [
    [
      [0, 14],
      [20, 14],
    ],
    [
      [23, 14],
      [50, 14],
    ],
    [
      [50, 14],
      [50, 20],
    ],
    [
      [50, 24],
      [50, 30],
      [30, 30],
    ],
    [
      [27, 30],
      [0, 30],
    ],
  ];
  return {
    walls: [...rooms, ...hall].map((wall) => wall.map(at)),
    holes: range(4).map((i) => rectangle(left + 9.7 + 10 * i, bottom + 21.7, 0.6, 0.6)),
  };
}

/** Each block has about 1,500 targets and 300 sites. */
export function campus(across, up, siteSpacing = 3.3) {
  const blocks = range(across * up).map((i) => block((i % across) * BLOCK.width, Math.floor(i / across) * BLOCK.depth));
  return {
    floorplan: {
      outline: rectangle(0, 0, across * BLOCK.width, up * BLOCK.depth),
      holes: blocks.flatMap(({ holes }) => holes),
      walls: blocks.flatMap(({ walls }) => walls),
    },
    sites: [{ alongWalls: { spacing: siteSpacing } }],
    targets: [{ grid: { spacing: 0.997 } }],
    coverage: { minAngle: 40, range: 16 },
  };
}

/** No walls and no range: each of 30,000 sites sees each of 150,000 targets. */
export const openPlain = () => ({
  sites: [{ grid: { spacing: 2.236, within: rectangle(0, 0, 500, 300) } }],
  targets: [{ grid: { spacing: 1, within: rectangle(0, 0, 500, 300) } }],
  coverage: { minAngle: 45 },
});

export const warehouse = (fieldOfView) => ({
  sensors: { camera: { fieldOfView, range: 20 } },
  floorplan: {
    outline: rectangle(0, 0, 60, 36),
    holes: range(10).map((i) => rectangle(14 + 23 * (i % 2), 5 + 6 * Math.floor(i / 2), 18, 1.6)),
  },
  sites: [{ alongWalls: { spacing: 1 }, height: 4 }],
  targets: [{ grid: { spacing: 0.75, clearance: 0.5 }, height: 1 }],
  coverage: { minAngle: 30 },
});
