// Light or dark: as the system has it, until the reader chooses.
import { byId } from './dom.js';

const THEMES = ['system', 'light', 'dark'];

/** @param {() => void} repaint what style sheets cannot reach */
export function startTheme(repaint) {
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  let theme = THEMES[0];

  const apply = () => {
    const systems = systemIsDark.matches ? 'dark' : 'light';

    document.documentElement.dataset.theme = theme === 'system' ? systems : theme;
    byId('theme').textContent = `Theme: ${theme}`;
    repaint();
  };
  byId('theme').addEventListener('click', () => {
    theme = THEMES[(THEMES.indexOf(theme) + 1) % THEMES.length];
    apply();
  });
  systemIsDark.addEventListener('change', apply);
  apply();
}
