/* 3 maps,
   7 numbers each */
float maps[3][7] = { // p, a, b, c, d, e, f
  {0.25f, 0.4f, 0, 0, 0.4f, 0, 0},
  {0.35f, 0.3f, -0.4f, 0.4f, 0.3f, 1, 0.25f}, // map 2
  {0.4f, 0, 0.6f, -0.6f, 0, -0.5f, 1},
};
