\version "2.24.0"
\header { texidoc = "`\\allowVoltaHook` closes a volta bracket at a bar line that would leave it open." }
\allowVoltaHook "|"
{ \repeat volta 2 { c''1 } \alternative { { d'' } { e'' } } f'' }
