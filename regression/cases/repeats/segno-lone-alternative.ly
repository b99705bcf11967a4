\version "2.24.0"
\header { texidoc = "A lone alternative that the last pass leaves out gets a coda mark and no bracket. The instruction says where to go on only if a mark stands there." }
{ c'1 \repeat segno 2 { d'1 \alternative { \volta 1 { e'1 } } } \sectionLabel "Tail" f'1 }
{ c'1 \repeat segno 2 { d'1 \alternative { \volta 1 { e'1 } } } f'1 }
