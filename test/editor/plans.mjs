// Plans for the editor tests.

/** One target between two sensors that face each other. A third site mends it. */
export const FACING = `{
  // Goods-in
  "sites": [
    { "id": "A", "at": [0, 0] },
    { "id": "B", "at": [10, 0] },
    { "id": "C", "at": [5, 5] },
  ],
  "targets": [{ "id": "dock", "at": [5, 0] }],
  "coverage": { "minAngle": 45 },
  "placement": [
    { "id": "A", "at": [0, 0] },
    { "id": "B", "at": [10, 0] }
  ]
}
`;

export const ROOM = `{
  "floorplan": { "outline": [[0, 0], [12, 0], [12, 8], [0, 8]] },
  "sites": [{ "alongWalls": { "spacing": 2 } }],
  "targets": [{ "grid": { "spacing": 2 } }],
  "coverage": { "minAngle": 30, "range": 10 }
}
`;

/** Too large to prove optimal, so a solve runs to its time limit. */
export const yard = (timeLimit) => `{
  "floorplan": { "outline": [[0, 0], [70, 0], [70, 60], [0, 60]] },
  "sites": [{ "grid": { "spacing": 2.3 } }],
  "targets": [{ "grid": { "spacing": 1.3 } }],
  "coverage": { "minAngle": 50, "range": 8 },
  "solver": { "timeLimit": ${timeLimit} }
}
`;
