\version "2.24.0"
\header { texidoc = "A bar's rest keeps its length while another staff plays grace notes." }
% also write: musicxml
<<
  \new Staff { c''1 \grace { d''16 e'' } f''2 \afterGrace g''2 { a''16 } | b''1 }
  \new Staff { R1*3 }
>>
