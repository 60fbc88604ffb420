// The lines of a changelog. Those of changesets' own format repeat commit hashes, which tell a user nothing.
export default {
  /** @param {{ summary: string }} changeset */
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replace(/\n(?=.)/g, '\n  ')}`,

  /**
   * @param {unknown} _changesets
   * @param {{ name: string, newVersion: string }[]} updated
   */
  async getDependencyReleaseLine(_changesets, updated) {
    const versions = updated.map(({ name, newVersion }) => `${name} ${newVersion}`);
    return versions.length > 0 ? `- Goes with ${versions.join(', ')}.` : '';
  },
};
