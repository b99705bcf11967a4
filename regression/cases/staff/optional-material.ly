\version "2.26.0"
\header { texidoc = "Brackets through the staff enclose the last two notes, inside the bar line." }
{ g'4 a' \startOptionalMaterial b' d'' \stopOptionalMaterial g'1 }
