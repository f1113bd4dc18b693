// What the name of a layer or group says about its contents, in the languages and CAD standards that are most met.

export type Meaning = 'clutter' | 'door' | 'window' | 'wall' | 'obstacle' | 'outline' | 'room';

/** Whole words, or with * for any ending or beginning. The first meaning that matches counts. */
const WORDS: [Meaning, string][] = [
  [
    'clutter',
    `anno* text* txt label* iden dim dims dimension* bemass* cota* cote* note* title* ttlb legend* defpoints viewport*
     furn* mobel* moebel* mobili* meuble* arredi roof* ceiling* clng elevation* demo* grid* axis axes border
     flooring tile* light* socket* wallpaper`,
  ],
  ['door', 'door* tur turen tuer* porte portes puerta* porta portas deur* dorr* drzwi двер* *门*'],
  ['window', 'window* glaz* glass* fenster* fenetre* ventana* finestr* janela* raam ramen okn* окн* *窗*'],
  [
    'wall',
    `*wall* partition* *wand *wande *waende wanden mauer* mur murs muro* muri muur muren cloison* pared* paret* tabique*
     vagg* vegg* vaeg* seina* scian* ścian* sten* duvar* стен* перегород* τοιχ* *墙* *牆* *壁* *벽*`,
  ],
  [
    'obstacle',
    `column* col cols pillar* stutze* stuetze* saule* poteau* pilar* pilastr* colonn* kolom* колон* *柱*
     rack* shelf shelves shelving regal* obstacle* shaft*`,
  ],
  ['outline', 'outline* footprint* perimeter* otln'],
  ['room', 'room* raum raume'],
];

const PATTERNS = WORDS.map(([meaning, words]): [Meaning, RegExp] => {
  const choices = plain(words).trim().replaceAll('*', '\\p{L}*').split(/\s+/);
  return [meaning, new RegExp(`^(?:${choices.join('|')})$`, 'u')];
});

/** In lower case, without accents. */
export function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
}

const LONGEST_NAME = 200;

export function meaningOf(name: string): Meaning | undefined {
  const words = plain(name.slice(0, LONGEST_NAME).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).split(/\P{L}+/u);
  return PATTERNS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
}
