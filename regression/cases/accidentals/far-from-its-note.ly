\version "2.24.0"
\header {
  texidoc = "An accidental that is raised clear of all notes stands right over its own head."
}
{ \override Accidental.Y-offset = #4 fis'1 <ges' bes'>1 }
