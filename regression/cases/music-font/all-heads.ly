\version "2.24.0"
\header { texidoc = "The default font has each note head of Emmentaler, at its size." }
\include "specimen.ily"
\markuplist \specimen #"noteheads." #"
  uM2 dM2 sM1 sM1double s0 s1 s2 s0diamond s1diamond s2diamond s0triangle s1triangle s2triangle
  s0slash s1slash s2slash s0cross s1cross s2cross s2xcircle s0do s1do s2do s0doThin s1doThin
  s2doThin s0re s1re s2re s0reThin s1reThin s2reThin s0mi s1mi s2mi s0miMirror s1miMirror s2miMirror
  s0miThin s1miThin s2miThin u0fa d0fa u1fa d1fa u2fa d2fa u0faThin d0faThin u1faThin d1faThin
  u2faThin d2faThin s0sol s1sol s2sol s0la s1la s2la s0laThin s1laThin s2laThin s0ti s1ti s2ti
  s0tiThin s1tiThin s2tiThin u0doFunk d0doFunk u1doFunk d1doFunk u2doFunk d2doFunk u0reFunk d0reFunk
  u1reFunk d1reFunk u2reFunk d2reFunk u0miFunk d0miFunk u1miFunk d1miFunk s2miFunk u0faFunk d0faFunk
  u1faFunk d1faFunk u2faFunk d2faFunk s0solFunk s1solFunk s2solFunk s0laFunk s1laFunk s2laFunk
  u0tiFunk d0tiFunk u1tiFunk d1tiFunk u2tiFunk d2tiFunk s0doWalker u1doWalker d1doWalker u2doWalker
  d2doWalker s0reWalker u1reWalker d1reWalker u2reWalker d2reWalker s0miWalker s1miWalker s2miWalker
  s0faWalker u1faWalker d1faWalker u2faWalker d2faWalker s0laWalker s1laWalker s2laWalker s0tiWalker
  u1tiWalker d1tiWalker u2tiWalker d2tiWalker uM3neomensural dM3neomensural uM2neomensural
  dM2neomensural sM1neomensural urM3neomensural drM3neomensural urM2neomensural drM2neomensural
  srM1neomensural s0neomensural s1neomensural s2neomensural s0harmonic s2harmonic uM3mensural
  dM3mensural sM3ligmensural uM2mensural dM2mensural sM2ligmensural sM1mensural urM3mensural
  drM3mensural srM3ligmensural urM2mensural drM2mensural srM2ligmensural srM1mensural
  uM3semimensural dM3semimensural sM3semiligmensural uM2semimensural dM2semimensural
  sM2semiligmensural sM1semimensural urM3semimensural drM3semimensural srM3semiligmensural
  urM2semimensural drM2semimensural srM2semiligmensural srM1semimensural uM3blackmensural
  dM3blackmensural sM3blackligmensural uM2blackmensural dM2blackmensural sM2blackligmensural
  sM1blackmensural s0mensural s1mensural s2mensural s0blackmensural s0petrucci s1petrucci s2petrucci
  s0blackpetrucci s1blackpetrucci s2blackpetrucci svaticana.punctum svaticana.punctum.cavum
  svaticana.linea.punctum svaticana.linea.punctum.cavum svaticana.inclinatum svaticana.lpes
  svaticana.vlpes svaticana.upes svaticana.vupes svaticana.plica svaticana.vplica
  svaticana.epiphonus svaticana.vepiphonus svaticana.reverse.plica svaticana.reverse.vplica
  svaticana.inner.cephalicus svaticana.cephalicus svaticana.quilisma ssolesmes.incl.parvum
  ssolesmes.auct.asc ssolesmes.auct.desc ssolesmes.incl.auctum ssolesmes.stropha
  ssolesmes.stropha.aucta ssolesmes.oriscus smedicaea.inclinatum smedicaea.punctum smedicaea.rvirga
  smedicaea.virga shufnagel.punctum shufnagel.virga shufnagel.lpes sM2kievan sM1kievan s0kievan
  d2kievan u2kievan s1kievan sr1kievan d3kievan u3kievan"
