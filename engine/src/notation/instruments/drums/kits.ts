import { DOWN } from '../../../base/index.ts';
import { HashTable, NIL, type Scm, cons, list, sym } from '../../../scheme/index.ts';

/** Each drum as its name, its staff position, the style of its head and its articulation, with `_` if that stands below. */
export const KITS: Readonly<Record<string, string>> = {
  'drums-style': `
    pedalhihat:-5:cross lowfloortom:-4 acousticbassdrum:-3 bassdrum:-3 highfloortom:-2
    lowtom:-1 lowmidtom:0 acousticsnare:1 electricsnare:1 handclap:1:triangle sidestick:1:cross
    snare:1 himidtom:2 closedhihat:3:cross:stopped halfopenhihat:3:xcircle hihat:3:cross
    openhihat:3:cross:open hightom:4 vibraslap:4:diamond chinesecymbal:5:mensural
    cowbell:5:triangle crashcymbal:5:xcircle crashcymbala:5:xcircle crashcymbalb:5:cross
    ridebell:5 ridecymbal:5:cross ridecymbala:5:cross ridecymbalb:5:cross
    splashcymbal:5:diamond splashhihat:-5:cross:open_`,
  'agostini-drums-style': `
    pedalhihat:-7:cross acousticbassdrum:-6 bassdrum:-5 lowfloortom:-3 lowtom:-3
    highfloortom:-2 electricsnare:0 handclap:0:triangle sidestick:0:cross snare:0
    acousticsnare:1 lowmidtom:2 hightom:3 himidtom:3 vibraslap:4:diamond closedhihat:5:cross
    halfopenhihat:5:xcircle hihat:5:cross openhihat:5:xcircle chinesecymbal:6:mensural
    cowbell:6:triangle crashcymbalb:6:cross ridecymbal:6:cross ridecymbala:6:cross
    splashcymbal:6:diamond crashcymbala:7:cross ridebell:7:mi ridecymbalb:7:cross
    crashcymbal:8:cross splashhihat:-7:cross:open_`,
  'weinberg-drums-style': `
    pedalhihat:-5:cross acousticbassdrum:-4 bassdrum:-3 lowfloortom:-2 highfloortom:-1 lowtom:0
    sidestick:1:cross snare:1 lowmidtom:2 ridecymbala:2:cross cowbell:3:triangle himidtom:3
    hightom:4 ridebell:4:diamond ridecymbal:4:cross closedhihat:5:cross:stopped hihat:5:cross
    openhihat:5:cross:open crashcymbal:6:cross chinesecymbal:7:cross splashhihat:-5:cross:open_`,
  'timbales-style': `
    losidestick:-1:cross lotimbale:-1 hisidestick:1:cross hitimbale:1 cowbell:2:triangle`,
  'congas-style': `
    loconga:-1 losidestick:-1:cross muteloconga:-1::stopped openloconga:-1::open hiconga:1
    hisidestick:1:cross mutehiconga:1::stopped openhiconga:1::open`,
  'bongos-style': `
    lobongo:-1 losidestick:-1:cross mutelobongo:-1::stopped openlobongo:-1::open hibongo:1
    hisidestick:1:cross mutehibongo:1::stopped openhibongo:1::open`,
  'percussion-style': `
    cabasa:0:cross claves:0 cowbell:0:triangle guiro:0 handclap:0 longguiro:0::tenuto maracas:0
    mutetriangle:0:cross:stopped opentriangle:0:cross:open shortguiro:0::staccato tambourine:0
    triangle:0:cross`,
};

function articulation(script: string | undefined): Scm {
  if (!script) return false;
  return script.endsWith('_') ? cons(sym(script.slice(0, -1)), DOWN) : sym(script);
}

/** A kit in the form of `drumStyleTable`. */
export function kitTable(kit: string): HashTable {
  const table = new HashTable();
  for (const drum of kit.trim().split(/\s+/u)) {
    const [name, position, style, script] = drum.split(':');
    table.set(sym(name), list(style ? sym(style) : NIL, articulation(script), +position));
  }
  return table;
}
