/** How values were drawn. */
export interface Draws {
  /** How many make one draw. */
  size: number;
  /** Whether a value can come twice in one. */
  withReplacement: boolean;
}
