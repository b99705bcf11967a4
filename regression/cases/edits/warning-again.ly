\version "2.24.0"
\header {
  texidoc = "A score that gave a warning gives it again after an edit elsewhere."
}
{ c'2 | c'2 } % expect warning: barcheck failed
{ e'1 } % before the edit: { d'1 }
