/** The nine notes of the chanter, from low G to high A. */
export const CHANTER: string = 'GabcdefgA';

/**
 * The figures that are made on a melody note, by the prefix of their name. Each has a half form
 * (`h`), a plain one that a high G opens, and a thumb form (`t`) that a high A opens.
 */
const FAMILIES = {
  dbl: 'G:Gd a:ad b:bd c:cd d:de e:ef f:fg g:gf A:Ag',
  shake: 'a:aeaG b:bebG c:cecG d:dedG e:efea f:fgfe g:gAgf A:AgAa',
  slur: 'a:aG b:bG c:cG d:dG e:ea f:fe g:gf A:Aa',
  catch: 'a:aGdG b:bGdG c:cGdG d:dGdG e:eGdG',
};

/** Figures of their own, and the forms that depart from their family. A digit is a duration log. */
const NAMED = `
  shakeg:Afga slurg:Afa slurA:fa tslurA:fa tslurf:Afe
  wshaked:gdedc whshaked:dedc wtshaked:Adedc wslurd:gdc whslurd:dc wtslurd:Adc
  wcatchd:gdGbG whcatchd:dGbG wtcatchd:AdGbG
  thrwd:Gdc Gthrwd:dc gripthrwd:GdGc pthrwd:G4dc thrwe:eafa wthrwe:edfd thrwf:fege
  birl:aGaG wbirl:GaG gbirl:gaGaG dbirl:daGaG grip:GdG bgrip:GbG egrip:GeG
  taor:GdGe taorjmd:Gdae taorold:GdGae btaor:GbGe Gtaor:dGe
  taoramb:GdGbe taoramc:GdGce taoramd:GdGcde
  crun:GdGeafa dcrun:GbGeafa Gcrun:dGeGfa crunamb:GdGbebfb crunamc:GdGcecfc crunamd:GdGcdedfd
  crunambfosg:ebfb crunamcfosg:ecfc crunamdfosg:edfd tripleA:AgAgAg
  grGcad:G4 gracad:a4 cad:ge3d hcad:ge3 tcad:e3d thcad:e3
  dre:eafa dare:fege bari:eGfG dari:fegefe
  darodo:GdGcG Gdarodo:dGcG pdarodo:G4dGcG4 pGdarodo:dGcG4`;

/** Long cuttings, with a form for after low G (`G` first) and one for ending on it (`G` last). */
const CUTTINGS = `
  fifteenthcutting:daeafaead fifteenthcuttingG:daeGfGeGd
  seventeenthcutting:daeafaeadac seventeenthcuttingG:daeGfGeGdGc
  barluadh:daeafaeadacabaeafa barluadhG:daeGfGeGdGcGbGeGfG`;

function entriesOf(table: string): string[][] {
  return table
    .trim()
    .split(/\s+/)
    .map((entry) => entry.split(':'));
}

/** The grace notes of each embellishment, by its name. */
export function embellishments(): Map<string, string> {
  const all = new Map<string, string>([...CHANTER].map((note) => [`gr${note}`, note]));
  for (const [family, table] of Object.entries(FAMILIES)) {
    for (const [note, half] of entriesOf(table)) {
      // An opening grace note must be higher than the note that it leads to.
      const opened = (grace: string): string =>
        CHANTER.indexOf(grace) > CHANTER.indexOf(note) ? grace + half : half;
      all.set(`h${family}${note}`, half);
      all.set(family + note, opened('g'));
      all.set(`t${family}${note}`, opened('A'));
    }
  }
  for (const [name, notes] of entriesOf(NAMED)) all.set(name, notes);
  for (const [name, notes] of entriesOf(CUTTINGS))
    all.set(name, `G${notes}`).set(`G${name}`, notes);
  return all;
}
