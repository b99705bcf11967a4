\version "2.24.0"
\header { texidoc = "Four and five beams stand further apart, and lengthen their stems." }
{ \cadenzaOn f'32[ g'] f'64[ g'] f'128[ g'] }
