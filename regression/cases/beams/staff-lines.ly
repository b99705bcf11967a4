\version "2.24.0"
\header { texidoc = "The ends of beams sit on, straddle or hang from the staff lines." }
{ c'8[ d'] d'[ e'] e'[ f'] f'[ g'] c'16[ d'] d'[ e'] e'[ f'] f'[ g'] r2 }
