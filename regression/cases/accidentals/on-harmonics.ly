\version "2.24.0"
\header {
  texidoc = "Harmonics have accidentals like other notes, unless harmonicAccidentals is off."
}
{
  <cis' fis'\harmonic>2 <des' ges'\harmonic>
  \set Staff.harmonicAccidentals = ##f
  <cis' fis'\harmonic>2 <des' ges'\harmonic>
}
