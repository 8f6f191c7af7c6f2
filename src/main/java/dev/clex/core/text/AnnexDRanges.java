package dev.clex.core.text;

/** The characters that Annex D of C99 and of C11 allows in names, written as {@link XidRanges}. */
final class AnnexDRanges {
  static final String C99 =
      """
      0- aaS ab- b5S b6- b7S b8- baS bb- c0S d7- d8S f7- f8S 1f6- 1faS 218- 250S 2a9- 2b0S 2b9- 2bbS
      2bc- 2bdS 2c2- 2d0S 2d2- 2e0S 2e5- 37aS 37b- 386S 387- 388S 38b- 38cS 38d- 38eS 3a2- 3a3S 3cf-
      3d0S 3d7- 3daS 3db- 3dcS 3dd- 3deS 3df- 3e0S 3e1- 3e2S 3f4- 401S 40d- 40eS 450- 451S 45d- 45eS
      482- 490S 4c5- 4c7S 4c9- 4cbS 4cd- 4d0S 4ec- 4eeS 4f6- 4f8S 4fa- 531S 557- 559S 55a- 561S 588-
      5b0S 5ba- 5bbS 5be- 5bfS 5c0- 5c1S 5c3- 5d0S 5eb- 5f0S 5f3- 621S 63b- 640S 653- 660C 66a- 670S
      6b8- 6baS 6bf- 6c0S 6cf- 6d0S 6dd- 6e5S 6e9- 6eaS 6ee- 6f0C 6fa- 901S 904- 905S 93a- 93dS 94e-
      950S 953- 958S 964- 966C 970- 981S 984- 985S 98d- 98fS 991- 993S 9a9- 9aaS 9b1- 9b2S 9b3- 9b6S
      9ba- 9beS 9c5- 9c7S 9c9- 9cbS 9ce- 9dcS 9de- 9dfS 9e4- 9e6C 9f0S 9f2- a02S a03- a05S a0b- a0fS
      a11- a13S a29- a2aS a31- a32S a34- a35S a37- a38S a3a- a3eS a43- a47S a49- a4bS a4e- a59S a5d-
      a5eS a5f- a66C a70- a74S a75- a81S a84- a85S a8c- a8dS a8e- a8fS a92- a93S aa9- aaaS ab1- ab2S
      ab4- ab5S aba- abdS ac6- ac7S aca- acbS ace- ad0S ad1- ae0S ae1- ae6C af0- b01S b04- b05S b0d-
      b0fS b11- b13S b29- b2aS b31- b32S b34- b36S b3a- b3dS b44- b47S b49- b4bS b4e- b5cS b5e- b5fS
      b62- b66C b70- b82S b84- b85S b8b- b8eS b91- b92S b96- b99S b9b- b9cS b9d- b9eS ba0- ba3S ba5-
      ba8S bab- baeS bb6- bb7S bba- bbeS bc3- bc6S bc9- bcaS bce- be7C bf0- c01S c04- c05S c0d- c0eS
      c11- c12S c29- c2aS c34- c35S c3a- c3eS c45- c46S c49- c4aS c4e- c60S c62- c66C c70- c82S c84-
      c85S c8d- c8eS c91- c92S ca9- caaS cb4- cb5S cba- cbeS cc5- cc6S cc9- ccaS cce- cdeS cdf- ce0S
      ce2- ce6C cf0- d02S d04- d05S d0d- d0eS d11- d12S d29- d2aS d3a- d3eS d44- d46S d49- d4aS d4e-
      d60S d62- d66C d70- e01S e3b- e40S e50C e5aS e5c- e81S e83- e84S e85- e87S e89- e8aS e8b- e8dS
      e8e- e94S e98- e99S ea0- ea1S ea4- ea5S ea6- ea7S ea8- eaaS eac- eadS eaf- eb0S eba- ebbS ebe-
      ec0S ec5- ec6S ec7- ec8S ece- ed0C eda- edcS ede- f00S f01- f18S f1a- f20C f34- f35S f36- f37S
      f38- f39S f3a- f3eS f48- f49S f6a- f71S f85- f86S f8c- f90S f96- f97S f98- f99S fae- fb1S fb8-
      fb9S fba- 10a0S 10c6- 10d0S 10f7- 1e00S 1e9c- 1ea0S 1efa- 1f00S 1f16- 1f18S 1f1e- 1f20S 1f46-
      1f48S 1f4e- 1f50S 1f58- 1f59S 1f5a- 1f5bS 1f5c- 1f5dS 1f5e- 1f5fS 1f7e- 1f80S 1fb5- 1fb6S
      1fbd- 1fbeS 1fbf- 1fc2S 1fc5- 1fc6S 1fcd- 1fd0S 1fd4- 1fd6S 1fdc- 1fe0S 1fed- 1ff2S 1ff5-
      1ff6S 1ffd- 203fS 2041- 207fS 2080- 2102S 2103- 2107S 2108- 210aS 2114- 2115S 2116- 2118S
      211e- 2124S 2125- 2126S 2127- 2128S 2129- 212aS 2132- 2133S 2139- 2160S 2183- 3005S 3008-
      3021S 302a- 3041S 3094- 309bS 309d- 30a1S 30f7- 30fbS 30fd- 3105S 312d- 4e00S 9fa6- ac00S
      d7a4-
      """;

  /**
   * C11 allows whole blocks. Left out here are their invisible characters and imitations of
   * punctuation: nobody means {@code n；} as one name, and a stray character is the better message.
   * A full-width digit begins no name, for the same reason.
   */
  static final String C11 =
      """
      0- a8S a9- aaS ab- afS b0- b2S b4- b5S b6- b7S bb- bcS bf- c0S d7- d8S f7- f8S 2dc- 2ddS 300C
      370S 37e- 37fS 61c- 61dS 1680- 1681S 180e- 180fS 1dc0C 1e00S 2000- 200cC 200e- 203fS 2041-
      2054S 2055- 2070S 20d0C 2100S 2190- 2460S 2500- 2776S 2794- 2c00S 2e00- 2e80S 3000- 3004S
      3008- 3021S 3030- 3031S d800- f900S fd3e- fd40S fdd0- fdf0S fe20C fe30S fe45- fe47S fe50-
      fe70S feff- ff10C ff1a- ff21S ff3b- ff3fC ff40- ff41S ff5b- ff65S ffe0- 10000S 1fffe- 20000S
      2fffe- 30000S 3fffe- 40000S 4fffe- 50000S 5fffe- 60000S 6fffe- 70000S 7fffe- 80000S 8fffe-
      90000S 9fffe- a0000S afffe- b0000S bfffe- c0000S cfffe- d0000S dfffe- e0100S efffe-
      """;

  private AnnexDRanges() {}
}
