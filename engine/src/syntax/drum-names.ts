import { type Sym, sym } from '../scheme/index.ts';

/** Each drum by its abbreviation; the full name may be written too. */
const DRUMS = `
  bda:acousticbassdrum bd:bassdrum ssh:hisidestick ss:sidestick ssl:losidestick sna:acousticsnare
  sn:snare hc:handclap sne:electricsnare tomfl:lowfloortom hhc:closedhihat hh:hihat
  tomfh:highfloortom hhp:pedalhihat toml:lowtom hho:openhihat hhho:halfopenhihat tomml:lowmidtom
  tommh:himidtom cymca:crashcymbala cymc:crashcymbal tomh:hightom cymra:ridecymbala
  cymr:ridecymbal cymch:chinesecymbal rb:ridebell tamb:tambourine cyms:splashcymbal cb:cowbell
  cymcb:crashcymbalb vibs:vibraslap cymrb:ridecymbalb bohm:mutehibongo boh:hibongo
  boho:openhibongo bolm:mutelobongo bol:lobongo bolo:openlobongo cghm:mutehiconga
  cglm:muteloconga cgho:openhiconga cgh:hiconga cglo:openloconga cgl:loconga timh:hitimbale
  timl:lotimbale agh:hiagogo agl:loagogo cab:cabasa mar:maracas whs:shortwhistle whl:longwhistle
  guis:shortguiro guil:longguiro gui:guiro cl:claves wbh:hiwoodblock wbl:lowoodblock
  cuim:mutecuica cuio:opencuica trim:mutetriangle tri:triangle trio:opentriangle tt:tamtam
  hhs:splashhihat`;

export function standardDrumNames(): Map<string, Sym> {
  const pairs = DRUMS.trim()
    .split(/\s+/)
    .map((entry) => entry.split(':'));
  return new Map([
    ...pairs.map(([, name]): [string, Sym] => [name, sym(name)]),
    ...pairs.map(([short, name]): [string, Sym] => [short, sym(name)]),
  ]);
}
