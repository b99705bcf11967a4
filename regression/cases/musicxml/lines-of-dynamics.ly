\version "2.24.0"
\header {
  texidoc = "A line of dynamics belongs to the staff above it, or else stands above the staff
    below."
}
% also write: musicxml
<<
  \new Dynamics { s2\pp s2\< | s1\mf }
  \new Staff { c''1 | d''1 }
  \new Dynamics { s4 s2.\sfz | s2-"dolce" s2\ff }
  \new Staff { \dynamicUp c'2\p\> \dynamicNeutral d'2\! |
    e'2^\fp f'2-#(make-dynamic-script "sfffz") }
>>
