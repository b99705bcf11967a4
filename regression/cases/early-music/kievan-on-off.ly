\version "2.24.0"
\header { texidoc = "`\\kievanOn` changes the heads of an ordinary voice until `\\kievanOff`." }
{ e'2 f'4 g' \kievanOn e'2 f'4 g' \kievanOff e'1 }
