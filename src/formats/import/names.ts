// What the name of a layer or group says about its contents, in the languages and CAD standards that are most met.

export type Meaning = 'clutter' | 'door' | 'window' | 'wall' | 'obstacle' | 'outline' | 'room' | 'fitting';

/** Whole words, or with * for any ending or beginning. The first meaning that matches counts. */
const WORDS: [Meaning, string][] = [
  [
    'clutter',
    `anno* text* txt label* iden dim dims dimension* bemass* cota* cote* note* title* размер* ttlb legend* defpoints viewport*
     furn* mobel* moebel* mobili* meuble* arredi roof* ceiling* clng elevation* demo* grid* axis axes border
     flooring tile* light* lite lamp* leucht* socket* outlet* switch* schalter* sensor* icon* button* wallpaper wallbox* wallet*
     head header* lintel* sturz* ovhd overhead above below hidden fndn found foundation* footing* stem fundament*
     elev sect section* schnitt* ansicht* raster* achse* fixt fixture* sanit*`,
  ],
  [
    'door',
    'door* opening* offnung* ouverture* abertura* tur turen tuer* porte portes puerta* porta portas deur* dorr* drzwi двер* *门*',
  ],
  [
    'window',
    'window* glaz* *glas glass* crystal* cristal* vitr* vidrio* vetr* fenster* fenetre* ventana* finestr* janela* raam ramen okn* окн* *窗*',
  ],
  [
    'wall',
    `*wall* partition* prtn facade* fassade* fachada* facciat* gevel* trockenbau* gipskarton* plasterboard* masonry
     *wand *wande *waende wanden mauer* mur murs muro* muri muur muren cloison* pared* paret* tabique*
     vagg* vegg* vaeg* seina* scian* ścian* sten* duvar* стен* перегород* τοιχ* *墙* *牆* *壁* *벽*`,
  ],
  [
    'obstacle',
    `column* col cols pillar* stutze* stuetze* saule* poteau* pilar* pilastr* colonn* kolom* колон* *柱*
     rack* shelf shelves shelving regal* obstacle* shaft*`,
  ],
  ['outline', 'outline* footprint* perimeter* otln'],
  ['room', 'room* raum raume'],
  // No wall either, but these yield to any other word, as in "stair walls" or "plant room".
  [
    'fitting',
    `bed beds sofa* couch* chair* table tables desk desks wardrobe* cabinet* casework counter counters worktop* appliance*
     sink sinks basin* bathtub* stove* oven* fridge* refrigerator* fitting* equip* eqpm muebl* moveis мебел* *家具* stair* strs trepp* escalier* escalera* escada* лестниц* *楼梯*
     plant plants planting tree trees shrub* landscap* contour* topo cars vehicle* arrow* symbol* centerline* centreline*
     plumb* elec electr* elektr* hvac duct* luft* pipe* piping drain* beam* joist* rafter* slab* footer* conduit* wiring route* waypoint* motion*`,
  ],
];

/** The names of src/plan/materials.ts. The first that matches counts, so "glass in a metal frame" is glass. */
const MATERIALS: [string, string][] = [
  ['glass', 'glas glass glasw* glastrenn* *glaz* *verglas* crystal* cristal* verre vitr* vidrio* vetr* стекл* *玻璃*'],
  ['concrete', 'concret* conc cmu *beton* hormigon* calcestruzzo *бетон* *混凝土*'],
  ['brick', '*brick* masonry *ziegel* *mauerwerk* kalksand* kalkzand* baksteen* brique* ladrillo* matton* кирпич*'],
  [
    'drywall',
    'drywall* plasterboard* gyp gyps* gwb sheetrock stud studs studwork trockenbau* *gips* placo* pladur cartongesso гипс*',
  ],
  ['wood', '*wood* timber *holz* hout* bois madera legno'],
  ['metal', 'metal* steel* stahl* staal* acier acero alumin*'],
];

const patternsOf = <T>(lists: [T, string][]): [T, RegExp][] =>
  lists.map(([value, words]) => {
    const choices = plain(words).trim().replaceAll('*', '\\p{L}*').split(/\s+/);
    return [value, new RegExp(`^(?:${choices.join('|')})$`, 'u')];
  });

const [MEANING_PATTERNS, MATERIAL_PATTERNS] = [patternsOf(WORDS), patternsOf(MATERIALS)];

/** In lower case, without accents. */
export function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
}

const LONGEST_NAME = 200;

function matches<T>(patterns: [T, RegExp][], name: string): T[] {
  const words = plain(name.slice(0, LONGEST_NAME).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).split(/\P{L}+/u);
  return patterns.filter(([, pattern]) => words.some((word) => pattern.test(word))).map(([value]) => value);
}

/** Electrical, mechanical, plumbing, fire and telecom layers in the AIA style, and Home Assistant's entities. */
const SERVICES =
  /^[EMPFT]-[A-Z]{4}\b|^(binary_sensor|camera|climate|cover|fan|input_\w+|media_player|scene|script)\.\w/;

/** A layer of "walls and doors", or of walls, doors and windows, is one of walls. A "wall door" is a door. */
const LIST = /[&+,/]|(^|[\s_-])(and|und|et|y|и)[\s_-]/i;

export function meaningOf(name: string): Meaning | undefined {
  if (SERVICES.test(name) && !/^.-WALL/.test(name)) return 'clutter';
  const meanings = matches(MEANING_PATTERNS, name);
  const isList = meanings.includes('door') && (meanings.includes('window') || LIST.test(name));
  return isList && meanings.includes('wall') && meanings[0] !== 'clutter' ? 'wall' : meanings.at(0);
}

/** Named for something that does not stand on the floor as a wall does. */
export const isNoWall = (name: string): boolean => ['clutter', 'fitting', 'door'].includes(meaningOf(name) ?? '');

export const materialsIn = (name: string): string[] => matches(MATERIAL_PATTERNS, name);
