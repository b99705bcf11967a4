\version "2.24.0"
\header { texidoc = "The accidentals of two voices are packed together, left of both." }
<< { cis''2 ees'' } \\ { bes'2 fis' } >>
