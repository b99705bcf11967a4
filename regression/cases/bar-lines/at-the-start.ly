\version "2.24.0"
\header { texidoc = "A bar line that is asked for at the very start follows the signatures." }
{ \key d \major \bar ".|:" d'2 fis' \bar ":|." }
