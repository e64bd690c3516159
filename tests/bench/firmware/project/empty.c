/* What every program carries anyway, which is taken off the sizes. */
int main(void)
{
    return 0;
}
