\version "2.24.0"
\header { texidoc = "The slope grows with the interval, but stays well below it." }
{ e'8[ e'] e'[ f'] e'[ g'] e'[ b'] e'[ e''] g''[ b'] r2 }
