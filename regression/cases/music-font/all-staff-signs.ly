\version "2.24.0"
\header {
  texidoc = "The default font has each clef, accidental, time signature and custos of Emmentaler, at
    its size."
}
\include "specimen.ily"
\markuplist \specimen #"clefs." #"
  C C_change varC varC_change F F_change G G_change GG GG_change tenorG tenorG_change percussion
  percussion_change varpercussion varpercussion_change tab tab_change vaticana.do vaticana.do_change
  vaticana.fa vaticana.fa_change medicaea.do medicaea.do_change medicaea.fa medicaea.fa_change
  neomensural.c neomensural.c_change petrucci.c1 petrucci.c1_change petrucci.c2 petrucci.c2_change
  petrucci.c3 petrucci.c3_change petrucci.c4 petrucci.c4_change petrucci.c5 petrucci.c5_change
  mensural.c mensural.c_change blackmensural.c blackmensural.c_change petrucci.f petrucci.f_change
  mensural.f mensural.f_change petrucci.g petrucci.g_change mensural.g mensural.g_change hufnagel.do
  hufnagel.do_change hufnagel.fa hufnagel.fa_change hufnagel.do.fa hufnagel.do.fa_change kievan.do
  kievan.do_change"
\markuplist \specimen #"accidentals." #"
  sharp sharp.figbass sharp.arrowup sharp.arrowdown sharp.arrowboth sharp.slashslash.stem
  sharp.slashslashslash.stemstem sharp.slashslashslash.stem sharp.slash.stem
  sharp.slashslash.stemstemstem doublesharp doublesharp.figbass natural natural.figbass
  natural.arrowup natural.arrowdown natural.arrowboth flat flat.figbass flat.arrowup flat.arrowdown
  flat.arrowboth flat.slash flat.slashslash mirroredflat.flat mirroredflat mirroredflat.backslash
  flatflat flatflat.figbass flatflat.slash sharp.sori flat.koron rightparen leftparen medicaeaM1
  vaticanaM1 vaticana0 mensural1 mensuralM1 hufnagelM1 kievan1 kievanM1"
\markuplist \specimen #"timesig." #"
  C44 C22 mensural44 mensural22 mensural32 mensural64 mensural94 mensural34 mensural68 mensural98
  mensural48 mensural68alt mensural24 neomensural44 neomensural22 neomensural32 neomensural64
  neomensural94 neomensural34 neomensural68 neomensural98 neomensural48 neomensural68alt
  neomensural24"
\markuplist \specimen #"custodes." #"
  hufnagel.u0 hufnagel.u1 hufnagel.u2 hufnagel.d0 hufnagel.d1 hufnagel.d2 medicaea.u0 medicaea.u1
  medicaea.u2 medicaea.d0 medicaea.d1 medicaea.d2 vaticana.u0 vaticana.u1 vaticana.u2 vaticana.d0
  vaticana.d1 vaticana.d2 mensural.u0 mensural.u1 mensural.u2 mensural.d0 mensural.d1 mensural.d2"
\markuplist \specimen #"brackettips." #"
  up down"
