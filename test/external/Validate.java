import java.io.File;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** Prints a line for each PDF named: the rules of PDF/A-3b that it breaks, or "compliant". */
public class Validate {
  public static void main(String[] files) throws Exception {
    VeraGreenfieldFoundryProvider.initialise();
    var foundry = Foundries.defaultInstance();
    for (String file : files) {
      try (var parser = foundry.createParser(new File(file), PDFAFlavour.PDFA_3_B)) {
        var result = foundry.createValidator(PDFAFlavour.PDFA_3_B, false).validate(parser);
        var broken = result.getTestAssertions().stream()
            .map(each -> each.getRuleId().getClause() + " " + each.getMessage().replace('\n', ' '))
            .distinct()
            .toList();
        System.out.println(result.isCompliant() ? "compliant" : "breaks " + broken);
      }
    }
  }
}
