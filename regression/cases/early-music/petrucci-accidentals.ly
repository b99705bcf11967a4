\version "2.24.0"
\header {
  texidoc = "On a Petrucci staff an accidental has no bearing on another octave or a later bar, and
    no natural cancels a double sharp or a key."
}
\new PetrucciStaff {
  fisis'4 fis' g' f'' | fis'1 | g'2 f' | cis''2 c' | gis'1 | a'2 g' |
  \key d \major d'1 \key f \major f'1
}
