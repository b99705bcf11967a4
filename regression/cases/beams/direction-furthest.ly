\version "2.24.0"
\header { texidoc = "The note furthest from the middle line decides the direction." }
{ c''8[ d'' c'] r a'[ g' a''] r }
