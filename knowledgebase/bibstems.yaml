# The journals that ADS abbreviates in bibcodes. A journal that has changed its ISSN has each listed.
# Numbering: six-digits where b9901 is article 029901; issues where the volume's place holds the issue.
A&A: {title: Astronomy and Astrophysics, issns: [0004-6361, 1432-0746]}
A&ARv: {title: The Astronomy and Astrophysics Review, issns: [0935-4956, 1432-0754]}
A&AS: {title: Astronomy and Astrophysics Supplement Series, issns: [0365-0138, 1286-4846]}
AcA: {title: Acta Astronomica, issns: [0001-5237]}
AdSpR: {title: Advances in Space Research, issns: [0273-1177, 1879-1948]}
AJ: {title: The Astronomical Journal, issns: [0004-6256, 1538-3881]}
AmJPh: {title: American Journal of Physics, issns: [0002-9505, 1943-2909]}
AN: {title: Astronomische Nachrichten, issns: [0004-6337, 1521-3994]}
Ap&SS: {title: Astrophysics and Space Science, issns: [0004-640X, 1572-946X]}
APh: {title: Astroparticle Physics, issns: [0927-6505, 1873-2852]}
ApJ: {title: The Astrophysical Journal, issns: [0004-637X, 1538-4357]}
ApJL: {title: The Astrophysical Journal Letters, issns: [2041-8205, 2041-8213]}
ApJS: {title: The Astrophysical Journal Supplement Series, issns: [0067-0049, 1538-4365]}
ApOpt: {title: Applied Optics, issns: [1559-128X, 2155-3165, 0003-6935]}
ApPhL: {title: Applied Physics Letters, issns: [0003-6951, 1077-3118], numbering: six-digits}
ARA&A: {title: Annual Review of Astronomy and Astrophysics, issns: [0066-4146, 1545-4282]}
CQGra: {title: Classical and Quantum Gravity, issns: [0264-9381, 1361-6382], numbering: six-digits}
E&PSL: {title: Earth and Planetary Science Letters, issns: [0012-821X, 1385-013X]}
EPJC: {title: The European Physical Journal C, issns: [1434-6044, 1434-6052]}
GeCoA: {title: Geochimica et Cosmochimica Acta, issns: [0016-7037, 1872-9533]}
GeoJI: {title: Geophysical Journal International, issns: [0956-540X, 1365-246X]}
GeoRL: {title: Geophysical Research Letters, issns: [0094-8276, 1944-8007]}
GReGr: {title: General Relativity and Gravitation, issns: [0001-7701, 1572-9532]}
Icar: {title: Icarus, issns: [0019-1035, 1090-2643]}
JAP: {title: Journal of Applied Physics, issns: [0021-8979, 1089-7550], numbering: six-digits}
JCAP: {title: Journal of Cosmology and Astroparticle Physics, issns: [1475-7516], numbering: issues}
JChPh: {title: The Journal of Chemical Physics, issns: [0021-9606, 1089-7690], numbering: six-digits}
JFM: {title: Journal of Fluid Mechanics, issns: [0022-1120, 1469-7645]}
JGR: {title: Journal of Geophysical Research, issns: [0148-0227, 2156-2202]}
JGRA: {title: Journal of Geophysical Research (Space Physics), issns: [2169-9380, 2169-9402]}
JHEP: {title: Journal of High Energy Physics, issns: [1126-6708, 1029-8479], numbering: issues}
M&PS: {title: Meteoritics and Planetary Science, issns: [1086-9379, 1945-5100]}
MNRAS: {title: Monthly Notices of the Royal Astronomical Society, issns: [0035-8711, 1365-2966]}
NatAs: {title: Nature Astronomy, issns: [2397-3366]}
NatGe: {title: Nature Geoscience, issns: [1752-0894, 1752-0908]}
NatPh: {title: Nature Physics, issns: [1745-2473, 1745-2481]}
Natur: {title: Nature, issns: [0028-0836, 1476-4687]}
NewA: {title: New Astronomy, issns: [1384-1076, 1384-1092]}
NuPhA: {title: Nuclear Physics A, issns: [0375-9474, 1873-1554]}
NuPhB: {title: Nuclear Physics B, issns: [0550-3213, 1873-1562]}
OptL: {title: Optics Letters, issns: [0146-9592, 1539-4794]}
P&SS: {title: Planetary and Space Science, issns: [0032-0633, 1873-5088]}
PASA: {title: Publications of the Astronomical Society of Australia, issns: [1323-3580, 1448-6083]}
PASJ: {title: Publications of the Astronomical Society of Japan, issns: [0004-6264, 2053-051X]}
PASP: {title: Publications of the Astronomical Society of the Pacific, issns: [0004-6280, 1538-3873], numbering: six-digits}
PhLB: {title: Physics Letters B, issns: [0370-2693, 1873-2445]}
PhR: {title: Physics Reports, issns: [0370-1573, 1873-6270]}
PhRv: {title: Physical Review, issns: [0031-899X, 1536-6065]}
PhRvA: {title: Physical Review A, issns: [2469-9926, 2469-9934, 1050-2947], numbering: six-digits}
PhRvB: {title: Physical Review B, issns: [2469-9950, 2469-9969, 1098-0121, 0163-1829], numbering: six-digits}
PhRvC: {title: Physical Review C, issns: [2469-9985, 2469-9993, 0556-2813], numbering: six-digits}
PhRvD: {title: Physical Review D, issns: [2470-0010, 2470-0029, 1550-7998, 0556-2821], numbering: six-digits}
PhRvE: {title: Physical Review E, issns: [2470-0045, 2470-0053, 1539-3755], numbering: six-digits}
PhRvL: {title: Physical Review Letters, issns: [0031-9007, 1079-7114], numbering: six-digits}
PNAS: {title: Proceedings of the National Academy of Sciences, issns: [0027-8424, 1091-6490]}
RvMP: {title: Reviews of Modern Physics, issns: [0034-6861, 1539-0756], numbering: six-digits}
Sci: {title: Science, issns: [0036-8075, 1095-9203]}
SoPh: {title: Solar Physics, issns: [0038-0938, 1573-093X]}
SSRv: {title: Space Science Reviews, issns: [0038-6308, 1572-9672]}
