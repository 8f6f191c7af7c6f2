package dev.clex.core.text;

/**
 * The XID_Start (S) and XID_Continue-only (C) characters of Unicode 15.1, beyond ASCII. Each entry
 * is the first code point of a range, in hex, and its class (- for neither).
 *
 * <p>Source: the Unicode Character Database, Copyright Unicode, Inc., under the Unicode License v3.
 */
final class XidRanges {
  /** A constant, because the first resource that a run opens makes it load a dozen classes. */
  static final String ALL =
      """
      0- aaS ab- b5S b6- b7C b8- baS bb- c0S d7- d8S f7- f8S
      2c2- 2c6S 2d2- 2e0S 2e5- 2ecS 2ed- 2eeS 2ef- 300C 370S 375- 376S 378-
      37bS 37e- 37fS 380- 386S 387C 388S 38b- 38cS 38d- 38eS 3a2- 3a3S 3f6-
      3f7S 482- 483C 488- 48aS 530- 531S 557- 559S 55a- 560S 589- 591C 5be-
      5bfC 5c0- 5c1C 5c3- 5c4C 5c6- 5c7C 5c8- 5d0S 5eb- 5efS 5f3- 610C 61b-
      620S 64bC 66a- 66eS 670C 671S 6d4- 6d5S 6d6C 6dd- 6dfC 6e5S 6e7C 6e9-
      6eaC 6eeS 6f0C 6faS 6fd- 6ffS 700- 710S 711C 712S 730C 74b- 74dS 7a6C
      7b1S 7b2- 7c0C 7caS 7ebC 7f4S 7f6- 7faS 7fb- 7fdC 7fe- 800S 816C 81aS
      81bC 824S 825C 828S 829C 82e- 840S 859C 85c- 860S 86b- 870S 888- 889S
      88f- 898C 8a0S 8caC 8e2- 8e3C 904S 93aC 93dS 93eC 950S 951C 958S 962C
      964- 966C 970- 971S 981C 984- 985S 98d- 98fS 991- 993S 9a9- 9aaS 9b1-
      9b2S 9b3- 9b6S 9ba- 9bcC 9bdS 9beC 9c5- 9c7C 9c9- 9cbC 9ceS 9cf- 9d7C
      9d8- 9dcS 9de- 9dfS 9e2C 9e4- 9e6C 9f0S 9f2- 9fcS 9fd- 9feC 9ff- a01C
      a04- a05S a0b- a0fS a11- a13S a29- a2aS a31- a32S a34- a35S a37- a38S
      a3a- a3cC a3d- a3eC a43- a47C a49- a4bC a4e- a51C a52- a59S a5d- a5eS
      a5f- a66C a72S a75C a76- a81C a84- a85S a8e- a8fS a92- a93S aa9- aaaS
      ab1- ab2S ab4- ab5S aba- abcC abdS abeC ac6- ac7C aca- acbC ace- ad0S
      ad1- ae0S ae2C ae4- ae6C af0- af9S afaC b00- b01C b04- b05S b0d- b0fS
      b11- b13S b29- b2aS b31- b32S b34- b35S b3a- b3cC b3dS b3eC b45- b47C
      b49- b4bC b4e- b55C b58- b5cS b5e- b5fS b62C b64- b66C b70- b71S b72-
      b82C b83S b84- b85S b8b- b8eS b91- b92S b96- b99S b9b- b9cS b9d- b9eS
      ba0- ba3S ba5- ba8S bab- baeS bba- bbeC bc3- bc6C bc9- bcaC bce- bd0S
      bd1- bd7C bd8- be6C bf0- c00C c05S c0d- c0eS c11- c12S c29- c2aS c3a-
      c3cC c3dS c3eC c45- c46C c49- c4aC c4e- c55C c57- c58S c5b- c5dS c5e-
      c60S c62C c64- c66C c70- c80S c81C c84- c85S c8d- c8eS c91- c92S ca9-
      caaS cb4- cb5S cba- cbcC cbdS cbeC cc5- cc6C cc9- ccaC cce- cd5C cd7-
      cddS cdf- ce0S ce2C ce4- ce6C cf0- cf1S cf3C cf4- d00C d04S d0d- d0eS
      d11- d12S d3bC d3dS d3eC d45- d46C d49- d4aC d4eS d4f- d54S d57C d58-
      d5fS d62C d64- d66C d70- d7aS d80- d81C d84- d85S d97- d9aS db2- db3S
      dbc- dbdS dbe- dc0S dc7- dcaC dcb- dcfC dd5- dd6C dd7- dd8C de0- de6C
      df0- df2C df4- e01S e31C e32S e33C e3b- e40S e47C e4f- e50C e5a- e81S
      e83- e84S e85- e86S e8b- e8cS ea4- ea5S ea6- ea7S eb1C eb2S eb3C ebdS
      ebe- ec0S ec5- ec6S ec7- ec8C ecf- ed0C eda- edcS ee0- f00S f01- f18C
      f1a- f20C f2a- f35C f36- f37C f38- f39C f3a- f3eC f40S f48- f49S f6d-
      f71C f85- f86C f88S f8dC f98- f99C fbd- fc6C fc7- 1000S 102bC 103fS 1040C
      104a- 1050S 1056C 105aS 105eC 1061S 1062C 1065S 1067C 106eS 1071C 1075S 1082C 108eS
      108fC 109e- 10a0S 10c6- 10c7S 10c8- 10cdS 10ce- 10d0S 10fb- 10fcS 1249- 124aS 124e-
      1250S 1257- 1258S 1259- 125aS 125e- 1260S 1289- 128aS 128e- 1290S 12b1- 12b2S 12b6-
      12b8S 12bf- 12c0S 12c1- 12c2S 12c6- 12c8S 12d7- 12d8S 1311- 1312S 1316- 1318S 135b-
      135dC 1360- 1369C 1372- 1380S 1390- 13a0S 13f6- 13f8S 13fe- 1401S 166d- 166fS 1680-
      1681S 169b- 16a0S 16eb- 16eeS 16f9- 1700S 1712C 1716- 171fS 1732C 1735- 1740S 1752C
      1754- 1760S 176d- 176eS 1771- 1772C 1774- 1780S 17b4C 17d4- 17d7S 17d8- 17dcS 17ddC
      17de- 17e0C 17ea- 180bC 180e- 180fC 181a- 1820S 1879- 1880S 18a9C 18aaS 18ab- 18b0S
      18f6- 1900S 191f- 1920C 192c- 1930C 193c- 1946C 1950S 196e- 1970S 1975- 1980S 19ac-
      19b0S 19ca- 19d0C 19db- 1a00S 1a17C 1a1c- 1a20S 1a55C 1a5f- 1a60C 1a7d- 1a7fC 1a8a-
      1a90C 1a9a- 1aa7S 1aa8- 1ab0C 1abe- 1abfC 1acf- 1b00C 1b05S 1b34C 1b45S 1b4d- 1b50C
      1b5a- 1b6bC 1b74- 1b80C 1b83S 1ba1C 1baeS 1bb0C 1bbaS 1be6C 1bf4- 1c00S 1c24C 1c38-
      1c40C 1c4a- 1c4dS 1c50C 1c5aS 1c7e- 1c80S 1c89- 1c90S 1cbb- 1cbdS 1cc0- 1cd0C 1cd3-
      1cd4C 1ce9S 1cedC 1ceeS 1cf4C 1cf5S 1cf7C 1cfaS 1cfb- 1d00S 1dc0C 1e00S 1f16- 1f18S
      1f1e- 1f20S 1f46- 1f48S 1f4e- 1f50S 1f58- 1f59S 1f5a- 1f5bS 1f5c- 1f5dS 1f5e- 1f5fS
      1f7e- 1f80S 1fb5- 1fb6S 1fbd- 1fbeS 1fbf- 1fc2S 1fc5- 1fc6S 1fcd- 1fd0S 1fd4- 1fd6S
      1fdc- 1fe0S 1fed- 1ff2S 1ff5- 1ff6S 1ffd- 200cC 200e- 203fC 2041- 2054C 2055- 2071S
      2072- 207fS 2080- 2090S 209d- 20d0C 20dd- 20e1C 20e2- 20e5C 20f1- 2102S 2103- 2107S
      2108- 210aS 2114- 2115S 2116- 2118S 211e- 2124S 2125- 2126S 2127- 2128S 2129- 212aS
      213a- 213cS 2140- 2145S 214a- 214eS 214f- 2160S 2189- 2c00S 2ce5- 2cebS 2cefC 2cf2S
      2cf4- 2d00S 2d26- 2d27S 2d28- 2d2dS 2d2e- 2d30S 2d68- 2d6fS 2d70- 2d7fC 2d80S 2d97-
      2da0S 2da7- 2da8S 2daf- 2db0S 2db7- 2db8S 2dbf- 2dc0S 2dc7- 2dc8S 2dcf- 2dd0S 2dd7-
      2dd8S 2ddf- 2de0C 2e00- 3005S 3008- 3021S 302aC 3030- 3031S 3036- 3038S 303d- 3041S
      3097- 3099C 309b- 309dS 30a0- 30a1S 30fbC 30fcS 3100- 3105S 3130- 3131S 318f- 31a0S
      31c0- 31f0S 3200- 3400S 4dc0- 4e00S a48d- a4d0S a4fe- a500S a60d- a610S a620C a62aS
      a62c- a640S a66fC a670- a674C a67e- a67fS a69eC a6a0S a6f0C a6f2- a717S a720- a722S
      a789- a78bS a7cb- a7d0S a7d2- a7d3S a7d4- a7d5S a7da- a7f2S a802C a803S a806C a807S
      a80bC a80cS a823C a828- a82cC a82d- a840S a874- a880C a882S a8b4C a8c6- a8d0C a8da-
      a8e0C a8f2S a8f8- a8fbS a8fc- a8fdS a8ffC a90aS a926C a92e- a930S a947C a954- a960S
      a97d- a980C a984S a9b3C a9c1- a9cfS a9d0C a9da- a9e0S a9e5C a9e6S a9f0C a9faS a9ff-
      aa00S aa29C aa37- aa40S aa43C aa44S aa4cC aa4e- aa50C aa5a- aa60S aa77- aa7aS aa7bC
      aa7eS aab0C aab1S aab2C aab5S aab7C aab9S aabeC aac0S aac1C aac2S aac3- aadbS aade-
      aae0S aaebC aaf0- aaf2S aaf5C aaf7- ab01S ab07- ab09S ab0f- ab11S ab17- ab20S ab27-
      ab28S ab2f- ab30S ab5b- ab5cS ab6a- ab70S abe3C abeb- abecC abee- abf0C abfa- ac00S
      d7a4- d7b0S d7c7- d7cbS d7fc- f900S fa6e- fa70S fada- fb00S fb07- fb13S fb18- fb1dS
      fb1eC fb1fS fb29- fb2aS fb37- fb38S fb3d- fb3eS fb3f- fb40S fb42- fb43S fb45- fb46S
      fbb2- fbd3S fc5e- fc64S fd3e- fd50S fd90- fd92S fdc8- fdf0S fdfa- fe00C fe10- fe20C
      fe30- fe33C fe35- fe4dC fe50- fe71S fe72- fe73S fe74- fe77S fe78- fe79S fe7a- fe7bS
      fe7c- fe7dS fe7e- fe7fS fefd- ff10C ff1a- ff21S ff3b- ff3fC ff40- ff41S ff5b- ff65C
      ff66S ff9eC ffa0S ffbf- ffc2S ffc8- ffcaS ffd0- ffd2S ffd8- ffdaS ffdd- 10000S 1000c-
      1000dS 10027- 10028S 1003b- 1003cS 1003e- 1003fS 1004e- 10050S 1005e- 10080S 100fb- 10140S 10175-
      101fdC 101fe- 10280S 1029d- 102a0S 102d1- 102e0C 102e1- 10300S 10320- 1032dS 1034b- 10350S 10376C
      1037b- 10380S 1039e- 103a0S 103c4- 103c8S 103d0- 103d1S 103d6- 10400S 1049e- 104a0C 104aa- 104b0S
      104d4- 104d8S 104fc- 10500S 10528- 10530S 10564- 10570S 1057b- 1057cS 1058b- 1058cS 10593- 10594S
      10596- 10597S 105a2- 105a3S 105b2- 105b3S 105ba- 105bbS 105bd- 10600S 10737- 10740S 10756- 10760S
      10768- 10780S 10786- 10787S 107b1- 107b2S 107bb- 10800S 10806- 10808S 10809- 1080aS 10836- 10837S
      10839- 1083cS 1083d- 1083fS 10856- 10860S 10877- 10880S 1089f- 108e0S 108f3- 108f4S 108f6- 10900S
      10916- 10920S 1093a- 10980S 109b8- 109beS 109c0- 10a00S 10a01C 10a04- 10a05C 10a07- 10a0cC 10a10S
      10a14- 10a15S 10a18- 10a19S 10a36- 10a38C 10a3b- 10a3fC 10a40- 10a60S 10a7d- 10a80S 10a9d- 10ac0S
      10ac8- 10ac9S 10ae5C 10ae7- 10b00S 10b36- 10b40S 10b56- 10b60S 10b73- 10b80S 10b92- 10c00S 10c49-
      10c80S 10cb3- 10cc0S 10cf3- 10d00S 10d24C 10d28- 10d30C 10d3a- 10e80S 10eaa- 10eabC 10ead- 10eb0S
      10eb2- 10efdC 10f00S 10f1d- 10f27S 10f28- 10f30S 10f46C 10f51- 10f70S 10f82C 10f86- 10fb0S 10fc5-
      10fe0S 10ff7- 11000C 11003S 11038C 11047- 11066C 11071S 11073C 11075S 11076- 1107fC 11083S 110b0C
      110bb- 110c2C 110c3- 110d0S 110e9- 110f0C 110fa- 11100C 11103S 11127C 11135- 11136C 11140- 11144S
      11145C 11147S 11148- 11150S 11173C 11174- 11176S 11177- 11180C 11183S 111b3C 111c1S 111c5- 111c9C
      111cd- 111ceC 111daS 111db- 111dcS 111dd- 11200S 11212- 11213S 1122cC 11238- 1123eC 1123fS 11241C
      11242- 11280S 11287- 11288S 11289- 1128aS 1128e- 1128fS 1129e- 1129fS 112a9- 112b0S 112dfC 112eb-
      112f0C 112fa- 11300C 11304- 11305S 1130d- 1130fS 11311- 11313S 11329- 1132aS 11331- 11332S 11334-
      11335S 1133a- 1133bC 1133dS 1133eC 11345- 11347C 11349- 1134bC 1134e- 11350S 11351- 11357C 11358-
      1135dS 11362C 11364- 11366C 1136d- 11370C 11375- 11400S 11435C 11447S 1144b- 11450C 1145a- 1145eC
      1145fS 11462- 11480S 114b0C 114c4S 114c6- 114c7S 114c8- 114d0C 114da- 11580S 115afC 115b6- 115b8C
      115c1- 115d8S 115dcC 115de- 11600S 11630C 11641- 11644S 11645- 11650C 1165a- 11680S 116abC 116b8S
      116b9- 116c0C 116ca- 11700S 1171b- 1171dC 1172c- 11730C 1173a- 11740S 11747- 11800S 1182cC 1183b-
      118a0S 118e0C 118ea- 118ffS 11907- 11909S 1190a- 1190cS 11914- 11915S 11917- 11918S 11930C 11936-
      11937C 11939- 1193bC 1193fS 11940C 11941S 11942C 11944- 11950C 1195a- 119a0S 119a8- 119aaS 119d1C
      119d8- 119daC 119e1S 119e2- 119e3S 119e4C 119e5- 11a00S 11a01C 11a0bS 11a33C 11a3aS 11a3bC 11a3f-
      11a47C 11a48- 11a50S 11a51C 11a5cS 11a8aC 11a9a- 11a9dS 11a9e- 11ab0S 11af9- 11c00S 11c09- 11c0aS
      11c2fC 11c37- 11c38C 11c40S 11c41- 11c50C 11c5a- 11c72S 11c90- 11c92C 11ca8- 11ca9C 11cb7- 11d00S
      11d07- 11d08S 11d0a- 11d0bS 11d31C 11d37- 11d3aC 11d3b- 11d3cC 11d3e- 11d3fC 11d46S 11d47C 11d48-
      11d50C 11d5a- 11d60S 11d66- 11d67S 11d69- 11d6aS 11d8aC 11d8f- 11d90C 11d92- 11d93C 11d98S 11d99-
      11da0C 11daa- 11ee0S 11ef3C 11ef7- 11f00C 11f02S 11f03C 11f04S 11f11- 11f12S 11f34C 11f3b- 11f3eC
      11f43- 11f50C 11f5a- 11fb0S 11fb1- 12000S 1239a- 12400S 1246f- 12480S 12544- 12f90S 12ff1- 13000S
      13430- 13440C 13441S 13447C 13456- 14400S 14647- 16800S 16a39- 16a40S 16a5f- 16a60C 16a6a- 16a70S
      16abf- 16ac0C 16aca- 16ad0S 16aee- 16af0C 16af5- 16b00S 16b30C 16b37- 16b40S 16b44- 16b50C 16b5a-
      16b63S 16b78- 16b7dS 16b90- 16e40S 16e80- 16f00S 16f4b- 16f4fC 16f50S 16f51C 16f88- 16f8fC 16f93S
      16fa0- 16fe0S 16fe2- 16fe3S 16fe4C 16fe5- 16ff0C 16ff2- 17000S 187f8- 18800S 18cd6- 18d00S 18d09-
      1aff0S 1aff4- 1aff5S 1affc- 1affdS 1afff- 1b000S 1b123- 1b132S 1b133- 1b150S 1b153- 1b155S 1b156-
      1b164S 1b168- 1b170S 1b2fc- 1bc00S 1bc6b- 1bc70S 1bc7d- 1bc80S 1bc89- 1bc90S 1bc9a- 1bc9dC 1bc9f-
      1cf00C 1cf2e- 1cf30C 1cf47- 1d165C 1d16a- 1d16dC 1d173- 1d17bC 1d183- 1d185C 1d18c- 1d1aaC 1d1ae-
      1d242C 1d245- 1d400S 1d455- 1d456S 1d49d- 1d49eS 1d4a0- 1d4a2S 1d4a3- 1d4a5S 1d4a7- 1d4a9S 1d4ad-
      1d4aeS 1d4ba- 1d4bbS 1d4bc- 1d4bdS 1d4c4- 1d4c5S 1d506- 1d507S 1d50b- 1d50dS 1d515- 1d516S 1d51d-
      1d51eS 1d53a- 1d53bS 1d53f- 1d540S 1d545- 1d546S 1d547- 1d54aS 1d551- 1d552S 1d6a6- 1d6a8S 1d6c1-
      1d6c2S 1d6db- 1d6dcS 1d6fb- 1d6fcS 1d715- 1d716S 1d735- 1d736S 1d74f- 1d750S 1d76f- 1d770S 1d789-
      1d78aS 1d7a9- 1d7aaS 1d7c3- 1d7c4S 1d7cc- 1d7ceC 1d800- 1da00C 1da37- 1da3bC 1da6d- 1da75C 1da76-
      1da84C 1da85- 1da9bC 1daa0- 1daa1C 1dab0- 1df00S 1df1f- 1df25S 1df2b- 1e000C 1e007- 1e008C 1e019-
      1e01bC 1e022- 1e023C 1e025- 1e026C 1e02b- 1e030S 1e06e- 1e08fC 1e090- 1e100S 1e12d- 1e130C 1e137S
      1e13e- 1e140C 1e14a- 1e14eS 1e14f- 1e290S 1e2aeC 1e2af- 1e2c0S 1e2ecC 1e2fa- 1e4d0S 1e4ecC 1e4fa-
      1e7e0S 1e7e7- 1e7e8S 1e7ec- 1e7edS 1e7ef- 1e7f0S 1e7ff- 1e800S 1e8c5- 1e8d0C 1e8d7- 1e900S 1e944C
      1e94bS 1e94c- 1e950C 1e95a- 1ee00S 1ee04- 1ee05S 1ee20- 1ee21S 1ee23- 1ee24S 1ee25- 1ee27S 1ee28-
      1ee29S 1ee33- 1ee34S 1ee38- 1ee39S 1ee3a- 1ee3bS 1ee3c- 1ee42S 1ee43- 1ee47S 1ee48- 1ee49S 1ee4a-
      1ee4bS 1ee4c- 1ee4dS 1ee50- 1ee51S 1ee53- 1ee54S 1ee55- 1ee57S 1ee58- 1ee59S 1ee5a- 1ee5bS 1ee5c-
      1ee5dS 1ee5e- 1ee5fS 1ee60- 1ee61S 1ee63- 1ee64S 1ee65- 1ee67S 1ee6b- 1ee6cS 1ee73- 1ee74S 1ee78-
      1ee79S 1ee7d- 1ee7eS 1ee7f- 1ee80S 1ee8a- 1ee8bS 1ee9c- 1eea1S 1eea4- 1eea5S 1eeaa- 1eeabS 1eebc-
      1fbf0C 1fbfa- 20000S 2a6e0- 2a700S 2b73a- 2b740S 2b81e- 2b820S 2cea2- 2ceb0S 2ebe1- 2ebf0S 2ee5e-
      2f800S 2fa1e- 30000S 3134b- 31350S 323b0- e0100C e01f0-
      """;

  private XidRanges() {}
}
