\version "2.24.0"
\header { texidoc = "The default font has each rest, flag and dot of Emmentaler, at its size." }
\include "specimen.ily"
\markuplist \specimen #"rests." #"
  0 1 0o 1o M3 M2 M1 M1o 2 2classical 2z 3 4 5 6 7 8 9 10 M3neomensural M2neomensural M1neomensural
  0neomensural 1neomensural 2neomensural 3neomensural 4neomensural M3mensural M2mensural M1mensural
  0mensural 1mensural 2mensural 3mensural 4mensural"
\markuplist \specimen #"flags." #"
  u3 u4 u5 u6 u7 u8 u9 u10 d3 d4 d5 d6 d7 d8 d9 d10 ugrace dgrace mensuralu03 mensuralu13
  mensuralu23 mensurald03 mensurald13 mensurald23 mensuralu04 mensuralu14 mensuralu24 mensurald04
  mensurald14 mensurald24 mensuralu05 mensuralu15 mensuralu25 mensurald05 mensurald15 mensurald25
  mensuralu06 mensuralu16 mensuralu26 mensurald06 mensurald16 mensurald26"
\markuplist \specimen #"dots." #"
  dot dotvaticana dotkievan"
