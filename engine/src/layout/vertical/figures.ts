/** The figures of vertical spacing that no property holds. They are GNU LilyPond's. */
export const FIGURES = {
  /** In staff spaces: between two staves whose spacing gives no distance. */
  bareStaffDistance: 0.5,
  /** In staff spaces: to a loose line whose spacing gives none. */
  bareLooseDistance: 1,
  /** A line does not cling to a staff that it is not related to, and still less to the page. */
  unrelatedStretch: 1e6,
  unattachedStretch: 1e8,
  /** In staff spaces: around a grob outside the staff that has no padding of its own. */
  outsideStaffPadding: 0.46,
} as const;
