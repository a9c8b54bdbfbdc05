// What the built-in outlines of China lack, in longitude and latitude.

/** The dashed line of Chinese maps, from Natural Earth (public domain), three points to a dash. */
export const dashes = [
  [[121.84, 21.72], [121.45, 21.31], [121.08, 20.88]],
  [[119.83, 18.81], [119.57, 18.31], [119.39, 17.77]],
  [[119.02, 15.9], [119.02, 15.33], [119.01, 14.75]],
  [[119.04, 12.36], [118.81, 11.82], [118.59, 11.28]],
  [[116.51, 8.12], [116.09, 7.7], [115.68, 7.28]],
  [[112.7, 3.67], [112.14, 3.46], [111.54, 3.4]],
  [[108.43, 7.37], [108.3, 6.78], [108.39, 6.19]],
  [[110.4, 12.62], [110.29, 12.05], [110.09, 11.5]],
  [[109.32, 16.59], [109.59, 16.08], [109.87, 15.58]],
];

/** Dots that stand for groups of islands too small to draw: Diaoyu, Dongsha, Xisha, Huangyan and Nansha. */
export const islands = [
  [123.5, 25.7], [116.7, 20.7], [112.3, 16.8], [111.6, 16.5], [111.2, 15.8], [117.8, 15.2],
  [114.3, 11.1], [114.4, 10.4], [112.9, 9.6], [115.5, 9.9], [111.9, 8.6], [113.8, 8],
];

/** The main map ends at Hainan, and the inset shows the sea between these corners. */
export const southOfHainan = [109.5, 17.9];
export const insetCorners = [[106.6, 2.6], [124.3, 25.2]];
