\version "2.24.0"
\header { texidoc = "After-graces stand before the next bar line." }
{ \afterGrace e''1 { d''16 e'' } f''1 }
