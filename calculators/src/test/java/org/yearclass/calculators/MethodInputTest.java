package org.yearclass.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodInputTest {

  @Test
  void saysWhatItLeftOut(@TempDir Path scratch) {
    CalcRun run =
        CalcRun.on(scratch, "length,weight,sex\n1,1,f\n2,8,m\n3,NA,f\n4,64,f\n", "length-weight");
    assertThat(run.value("b")).isCloseTo(3, within(1e-12));
    assertThat(run.err()).contains("missing value: 1", "not used: sex");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          catch-curve | age,catch/3,10/4,-5/5,2 | table.csv:3: expected 0 or more, found -5
          catch-curve | age,catch/3,10/5,5/6,2 | no catch is given for age 4
          catch-curve | age,catch/3,1/4,5/5,20 | two or more of the ages
          catch-curve --from-age 1 | age,catch/3,10/4,5/5,2 | --from-age
          length-weight | len,weight/1,1/2,8 | --column length=HEADING
          length-weight --column lenght=length | length,weight/1,1/2,8 | did you mean
          length-weight | length,weight/2,1/2,8/2,3 | a predictor is constant
          von-bertalanffy | age,length/1,50/2,40/3,30/4,20 | length does not increase
          walford | age,length/1,10/2,20/3,40/4,80 | no asymptote
          life-table | age,z,maturity,fecundity/1,0.5,0,0/2,0.5,65,10 | table.csv:3: column maturity: expected a fraction
          life-table | age,z,maturity,fecundity/1,0.5,0,0/3,0.5,1,10 | no row for 2
          quota | age,growth,m,f/3,0.4,0.3,0.5/3,0.3,0.3,0.5 | 3 appears twice
          petersen | marked,caught,recaptured/10,50,20 | exceeds the marks
          petersen --mark-loss 0.1 | marked,caught,recaptured/100,50,20 | years_at_large
          tag-returns | tagged,first_year_returns,second_year_returns/100,5,9 | more in the first
          tag-returns --reporting 80 | tagged,first_year_returns,second_year_returns/100,9,5 | --reporting: expected a fraction
          pauly --length-unit cm | linf,k,temperature/60,0.3,45 | Celsius
          exploitation | catch,f,z/100,0.6,0.5 | less than the fishing mortality
          swept-area | stratum,stratum_area,catch,swept_area/a,10,1,1/a,20,1,1 | same stratum
          stock-recruit | ssb,recruits/1,2/2,0/3,4 | column recruits: expected a number above 0
          stock-recruit | ssb,recruits/1,2/2,3 | more than 2 year classes
          schaefer | year,catch,cpe/1,5,2/2,5,1 | five or more
          """)
  void badInputIsRefusedWithItsCause(
      String command, String table, String cause, @TempDir Path scratch) {
    assertThat(CalcRun.refusal(scratch, table.replace('/', '\n'), command)).contains(cause);
  }
}
