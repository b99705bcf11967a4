\version "2.24.0"
\header { texidoc = "Each line but the first starts with its bar number." }
\paper { ragged-right = ##t }
{ c''1 d'' \break e'' \break f'' }
